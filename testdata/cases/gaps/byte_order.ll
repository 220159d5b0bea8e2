; ModuleID = 'testdata/cases/gaps/byte_order.c'
source_filename = "testdata/cases/gaps/byte_order.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.header = type { i32, i32 }

@h = dso_local global %struct.header zeroinitializer, align 4, !dbg !0
@request = dso_local global i32 0, align 4, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @stamp(ptr noundef %0, ptr noundef %1) #0 !dbg !32 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !37, !DIExpression(), !38)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !39, !DIExpression(), !40)
  %5 = load ptr, ptr %4, align 8, !dbg !41
  %6 = ptrtoint ptr %5 to i64, !dbg !42
  %7 = lshr i64 %6, 32, !dbg !43
  %8 = trunc i64 %7 to i32, !dbg !42
  %9 = call i32 @htonl(i32 noundef %8) #3, !dbg !44
  %10 = load ptr, ptr %3, align 8, !dbg !45
  %11 = getelementptr inbounds %struct.header, ptr %10, i32 0, i32 0, !dbg !46
  store i32 %9, ptr %11, align 4, !dbg !47
  %12 = load ptr, ptr %4, align 8, !dbg !48
  %13 = ptrtoint ptr %12 to i64, !dbg !49
  %14 = trunc i64 %13 to i32, !dbg !49
  %15 = call i32 @htonl(i32 noundef %14) #3, !dbg !50
  %16 = load ptr, ptr %3, align 8, !dbg !51
  %17 = getelementptr inbounds %struct.header, ptr %16, i32 0, i32 1, !dbg !52
  store i32 %15, ptr %17, align 4, !dbg !53
  ret void, !dbg !54
}

; Function Attrs: nounwind willreturn memory(none)
declare i32 @htonl(i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @owner(ptr noundef %0) #0 !dbg !55 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !58, !DIExpression(), !59)
  %3 = load ptr, ptr %2, align 8, !dbg !60
  %4 = getelementptr inbounds %struct.header, ptr %3, i32 0, i32 0, !dbg !61
  %5 = load i32, ptr %4, align 4, !dbg !61
  %6 = call i32 @ntohl(i32 noundef %5) #3, !dbg !62
  %7 = zext i32 %6 to i64, !dbg !63
  %8 = shl i64 %7, 32, !dbg !64
  %9 = load ptr, ptr %2, align 8, !dbg !65
  %10 = getelementptr inbounds %struct.header, ptr %9, i32 0, i32 1, !dbg !66
  %11 = load i32, ptr %10, align 4, !dbg !66
  %12 = call i32 @ntohl(i32 noundef %11) #3, !dbg !67
  %13 = zext i32 %12 to i64, !dbg !67
  %14 = or i64 %8, %13, !dbg !68
  %15 = inttoptr i64 %14 to ptr, !dbg !69
  ret ptr %15, !dbg !70
}

; Function Attrs: nounwind willreturn memory(none)
declare i32 @ntohl(i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !71 {
  call void @stamp(ptr noundef @h, ptr noundef @request), !dbg !74
  %1 = call ptr @owner(ptr noundef @h), !dbg !75
  call void @MAYALIAS(ptr noundef %1, ptr noundef @request) #4, !dbg !76
  ret i32 0, !dbg !77
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(none) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(none) }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!24, !25, !26, !27, !28, !29, !30}
!llvm.ident = !{!31}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "h", scope: !2, file: !3, line: 4, type: !17, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/byte_order.c", directory: ".", checksumkind: CSK_MD5, checksum: "ce9c09fba0c2557faabb0426616683fb")
!4 = !{!5, !8, !9}
!5 = !DIDerivedType(tag: DW_TAG_typedef, name: "uintptr_t", file: !6, line: 90, baseType: !7)
!6 = !DIFile(filename: "/usr/include/stdint.h", directory: "", checksumkind: CSK_MD5, checksum: "a48e64edacc5b19f56c99745232c963c")
!7 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint64_t", file: !10, line: 27, baseType: !11)
!10 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-uintn.h", directory: "", checksumkind: CSK_MD5, checksum: "2bf2ae53c58c01b1a1b9383b5195125c")
!11 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint64_t", file: !12, line: 45, baseType: !7)
!12 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!13 = !{!0, !14}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "request", scope: !2, file: !3, line: 4, type: !16, isLocal: false, isDefinition: true)
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "header", file: !3, line: 4, size: 64, elements: !18)
!18 = !{!19, !23}
!19 = !DIDerivedType(tag: DW_TAG_member, name: "hi", scope: !17, file: !3, line: 4, baseType: !20, size: 32)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint32_t", file: !10, line: 26, baseType: !21)
!21 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !12, line: 42, baseType: !22)
!22 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "lo", scope: !17, file: !3, line: 4, baseType: !20, size: 32, offset: 32)
!24 = !{i32 7, !"Dwarf Version", i32 5}
!25 = !{i32 2, !"Debug Info Version", i32 3}
!26 = !{i32 1, !"wchar_size", i32 4}
!27 = !{i32 8, !"PIC Level", i32 2}
!28 = !{i32 7, !"PIE Level", i32 2}
!29 = !{i32 7, !"uwtable", i32 2}
!30 = !{i32 7, !"frame-pointer", i32 2}
!31 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!32 = distinct !DISubprogram(name: "stamp", scope: !3, file: !3, line: 5, type: !33, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!33 = !DISubroutineType(types: !34)
!34 = !{null, !35, !8}
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!36 = !{}
!37 = !DILocalVariable(name: "h", arg: 1, scope: !32, file: !3, line: 5, type: !35)
!38 = !DILocation(line: 5, column: 32, scope: !32)
!39 = !DILocalVariable(name: "p", arg: 2, scope: !32, file: !3, line: 5, type: !8)
!40 = !DILocation(line: 5, column: 41, scope: !32)
!41 = !DILocation(line: 5, column: 71, scope: !32)
!42 = !DILocation(line: 5, column: 60, scope: !32)
!43 = !DILocation(line: 5, column: 73, scope: !32)
!44 = !DILocation(line: 5, column: 54, scope: !32)
!45 = !DILocation(line: 5, column: 46, scope: !32)
!46 = !DILocation(line: 5, column: 49, scope: !32)
!47 = !DILocation(line: 5, column: 52, scope: !32)
!48 = !DILocation(line: 5, column: 106, scope: !32)
!49 = !DILocation(line: 5, column: 95, scope: !32)
!50 = !DILocation(line: 5, column: 89, scope: !32)
!51 = !DILocation(line: 5, column: 81, scope: !32)
!52 = !DILocation(line: 5, column: 84, scope: !32)
!53 = !DILocation(line: 5, column: 87, scope: !32)
!54 = !DILocation(line: 5, column: 110, scope: !32)
!55 = distinct !DISubprogram(name: "owner", scope: !3, file: !3, line: 6, type: !56, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !36)
!56 = !DISubroutineType(types: !57)
!57 = !{!8, !35}
!58 = !DILocalVariable(name: "h", arg: 1, scope: !55, file: !3, line: 6, type: !35)
!59 = !DILocation(line: 6, column: 33, scope: !55)
!60 = !DILocation(line: 6, column: 70, scope: !55)
!61 = !DILocation(line: 6, column: 73, scope: !55)
!62 = !DILocation(line: 6, column: 64, scope: !55)
!63 = !DILocation(line: 6, column: 54, scope: !55)
!64 = !DILocation(line: 6, column: 77, scope: !55)
!65 = !DILocation(line: 6, column: 91, scope: !55)
!66 = !DILocation(line: 6, column: 94, scope: !55)
!67 = !DILocation(line: 6, column: 85, scope: !55)
!68 = !DILocation(line: 6, column: 83, scope: !55)
!69 = !DILocation(line: 6, column: 45, scope: !55)
!70 = !DILocation(line: 6, column: 38, scope: !55)
!71 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !72, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!72 = !DISubroutineType(types: !73)
!73 = !{!16}
!74 = !DILocation(line: 7, column: 18, scope: !71)
!75 = !DILocation(line: 7, column: 48, scope: !71)
!76 = !DILocation(line: 7, column: 39, scope: !71)
!77 = !DILocation(line: 7, column: 70, scope: !71)
