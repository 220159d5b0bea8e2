; ModuleID = 'testdata/cases/base/readdir.c'
source_filename = "testdata/cases/base/readdir.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@.str = private unnamed_addr constant [2 x i8] c".\00", align 1, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !17 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
    #dbg_declare(ptr %1, !22, !DIExpression(), !27)
  %4 = call noalias ptr @opendir(ptr noundef @.str), !dbg !28
  store ptr %4, ptr %1, align 8, !dbg !27
    #dbg_declare(ptr %2, !29, !DIExpression(), !30)
  %5 = call noalias ptr @opendir(ptr noundef @.str), !dbg !31
  store ptr %5, ptr %2, align 8, !dbg !30
    #dbg_declare(ptr %3, !32, !DIExpression(), !52)
  %6 = load ptr, ptr %1, align 8, !dbg !53
  %7 = call ptr @readdir(ptr noundef %6), !dbg !54
  store ptr %7, ptr %3, align 8, !dbg !52
  %8 = load ptr, ptr %3, align 8, !dbg !55
  %9 = load ptr, ptr %3, align 8, !dbg !56
  call void @MAYALIAS(ptr noundef %8, ptr noundef %9) #2, !dbg !57
  %10 = load ptr, ptr %3, align 8, !dbg !58
  %11 = load ptr, ptr %2, align 8, !dbg !59
  %12 = call ptr @readdir(ptr noundef %11), !dbg !60
  call void @NOALIAS(ptr noundef %10, ptr noundef %12) #2, !dbg !61
  ret i32 0, !dbg !62
}

declare noalias ptr @opendir(ptr noundef) #1

declare ptr @readdir(ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 6, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/base/readdir.c", directory: ".", checksumkind: CSK_MD5, checksum: "90fbf9d5901034c4a1b7e6b540dad117")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 16, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 2)
!7 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !8, splitDebugInlining: false, nameTableKind: None)
!8 = !{!0}
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 5, type: !18, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !21)
!18 = !DISubroutineType(types: !19)
!19 = !{!20}
!20 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!21 = !{}
!22 = !DILocalVariable(name: "first", scope: !17, file: !2, line: 6, type: !23)
!23 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_typedef, name: "DIR", file: !25, line: 127, baseType: !26)
!25 = !DIFile(filename: "/usr/include/dirent.h", directory: "", checksumkind: CSK_MD5, checksum: "83db1c550476db6fa73f15e8fe05fc98")
!26 = !DICompositeType(tag: DW_TAG_structure_type, name: "__dirstream", file: !25, line: 127, flags: DIFlagFwdDecl)
!27 = !DILocation(line: 6, column: 8, scope: !17)
!28 = !DILocation(line: 6, column: 16, scope: !17)
!29 = !DILocalVariable(name: "second", scope: !17, file: !2, line: 6, type: !23)
!30 = !DILocation(line: 6, column: 31, scope: !17)
!31 = !DILocation(line: 6, column: 40, scope: !17)
!32 = !DILocalVariable(name: "entry", scope: !17, file: !2, line: 7, type: !33)
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !34, size: 64)
!34 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "dirent", file: !35, line: 22, size: 2240, elements: !36)
!35 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/dirent.h", directory: "", checksumkind: CSK_MD5, checksum: "bc8b10a1ddd2747862e3ae7b91dbf464")
!36 = !{!37, !41, !44, !46, !48}
!37 = !DIDerivedType(tag: DW_TAG_member, name: "d_ino", scope: !34, file: !35, line: 25, baseType: !38, size: 64)
!38 = !DIDerivedType(tag: DW_TAG_typedef, name: "__ino_t", file: !39, line: 148, baseType: !40)
!39 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!40 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!41 = !DIDerivedType(tag: DW_TAG_member, name: "d_off", scope: !34, file: !35, line: 26, baseType: !42, size: 64, offset: 64)
!42 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !39, line: 152, baseType: !43)
!43 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!44 = !DIDerivedType(tag: DW_TAG_member, name: "d_reclen", scope: !34, file: !35, line: 31, baseType: !45, size: 16, offset: 128)
!45 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!46 = !DIDerivedType(tag: DW_TAG_member, name: "d_type", scope: !34, file: !35, line: 32, baseType: !47, size: 8, offset: 144)
!47 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!48 = !DIDerivedType(tag: DW_TAG_member, name: "d_name", scope: !34, file: !35, line: 33, baseType: !49, size: 2048, offset: 152)
!49 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 2048, elements: !50)
!50 = !{!51}
!51 = !DISubrange(count: 256)
!52 = !DILocation(line: 7, column: 18, scope: !17)
!53 = !DILocation(line: 7, column: 34, scope: !17)
!54 = !DILocation(line: 7, column: 26, scope: !17)
!55 = !DILocation(line: 8, column: 12, scope: !17)
!56 = !DILocation(line: 8, column: 19, scope: !17)
!57 = !DILocation(line: 8, column: 3, scope: !17)
!58 = !DILocation(line: 9, column: 11, scope: !17)
!59 = !DILocation(line: 9, column: 26, scope: !17)
!60 = !DILocation(line: 9, column: 18, scope: !17)
!61 = !DILocation(line: 9, column: 3, scope: !17)
!62 = !DILocation(line: 10, column: 1, scope: !17)
