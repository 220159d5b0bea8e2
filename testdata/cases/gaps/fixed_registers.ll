; ModuleID = 'testdata/cases/gaps/fixed_registers.c'
source_filename = "testdata/cases/gaps/fixed_registers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.dma = type { ptr, ptr }

@channel = dso_local global ptr inttoptr (i64 1073872896 to ptr), align 8, !dbg !0
@flag = dso_local global ptr inttoptr (i64 1 to ptr), align 8, !dbg !18
@source = dso_local global i32 0, align 4, !dbg !20
@sink = dso_local global i32 0, align 4, !dbg !22
@spare = dso_local global i32 0, align 4, !dbg !24

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @start(ptr noundef %0) #0 !dbg !34 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !38, !DIExpression(), !39)
  %3 = load ptr, ptr %2, align 8, !dbg !40
  %4 = getelementptr inbounds %struct.dma, ptr %3, i32 0, i32 0, !dbg !41
  store volatile ptr @source, ptr %4, align 8, !dbg !42
  %5 = load ptr, ptr %2, align 8, !dbg !43
  %6 = getelementptr inbounds %struct.dma, ptr %5, i32 0, i32 1, !dbg !44
  store volatile ptr @sink, ptr %6, align 8, !dbg !45
  ret void, !dbg !46
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @bank(i32 noundef %0) #0 !dbg !47 {
  %2 = alloca i32, align 4
  store i32 %0, ptr %2, align 4
    #dbg_declare(ptr %2, !51, !DIExpression(), !52)
  %3 = load i32, ptr %2, align 4, !dbg !53
  %4 = zext i32 %3 to i64, !dbg !53
  %5 = mul i64 %4, 8, !dbg !54
  %6 = add i64 1342177280, %5, !dbg !55
  %7 = inttoptr i64 %6 to ptr, !dbg !56
  ret ptr %7, !dbg !57
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !58 {
  %1 = load ptr, ptr @channel, align 8, !dbg !61
  call void @start(ptr noundef %1), !dbg !62
  %2 = load ptr, ptr inttoptr (i64 1073872904 to ptr), align 8, !dbg !63
  call void @MAYALIAS(ptr noundef %2, ptr noundef @sink) #2, !dbg !64
  %3 = load ptr, ptr inttoptr (i64 1073872904 to ptr), align 8, !dbg !65
  call void @NOALIAS(ptr noundef %3, ptr noundef @source) #2, !dbg !66
  %4 = call ptr @bank(i32 noundef 2), !dbg !67
  store ptr @spare, ptr %4, align 8, !dbg !68
  %5 = load ptr, ptr inttoptr (i64 1342177296 to ptr), align 8, !dbg !69
  call void @MAYALIAS(ptr noundef %5, ptr noundef @spare) #2, !dbg !70
  %6 = load ptr, ptr @flag, align 8, !dbg !71
  %7 = load volatile ptr, ptr inttoptr (i64 1073872896 to ptr), align 8, !dbg !72
  call void @NOALIAS(ptr noundef %6, ptr noundef %7) #2, !dbg !73
  %8 = load ptr, ptr @flag, align 8, !dbg !74
  call void @NOALIAS(ptr noundef %8, ptr noundef inttoptr (i64 2 to ptr)) #2, !dbg !75
  ret i32 0, !dbg !76
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!26, !27, !28, !29, !30, !31, !32}
!llvm.ident = !{!33}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "channel", scope: !2, file: !3, line: 8, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !17, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/fixed_registers.c", directory: ".", checksumkind: CSK_MD5, checksum: "23ed71601b8de89d150fbed4e62cc908")
!4 = !{!5, !13, !14, !15}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "dma", file: !3, line: 5, size: 128, elements: !7)
!7 = !{!8, !12}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "from", scope: !6, file: !3, line: 5, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !10)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIDerivedType(tag: DW_TAG_member, name: "to", scope: !6, file: !3, line: 5, baseType: !9, size: 64, offset: 64)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !13)
!17 = !{!0, !18, !20, !22, !24}
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "flag", scope: !2, file: !3, line: 9, type: !13, isLocal: false, isDefinition: true)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "source", scope: !2, file: !3, line: 7, type: !11, isLocal: false, isDefinition: true)
!22 = !DIGlobalVariableExpression(var: !23, expr: !DIExpression())
!23 = distinct !DIGlobalVariable(name: "sink", scope: !2, file: !3, line: 7, type: !11, isLocal: false, isDefinition: true)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "spare", scope: !2, file: !3, line: 7, type: !11, isLocal: false, isDefinition: true)
!26 = !{i32 7, !"Dwarf Version", i32 5}
!27 = !{i32 2, !"Debug Info Version", i32 3}
!28 = !{i32 1, !"wchar_size", i32 4}
!29 = !{i32 8, !"PIC Level", i32 2}
!30 = !{i32 7, !"PIE Level", i32 2}
!31 = !{i32 7, !"uwtable", i32 2}
!32 = !{i32 7, !"frame-pointer", i32 2}
!33 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!34 = distinct !DISubprogram(name: "start", scope: !3, file: !3, line: 10, type: !35, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!35 = !DISubroutineType(types: !36)
!36 = !{null, !5}
!37 = !{}
!38 = !DILocalVariable(name: "d", arg: 1, scope: !34, file: !3, line: 10, type: !5)
!39 = !DILocation(line: 10, column: 29, scope: !34)
!40 = !DILocation(line: 10, column: 34, scope: !34)
!41 = !DILocation(line: 10, column: 37, scope: !34)
!42 = !DILocation(line: 10, column: 42, scope: !34)
!43 = !DILocation(line: 10, column: 53, scope: !34)
!44 = !DILocation(line: 10, column: 56, scope: !34)
!45 = !DILocation(line: 10, column: 59, scope: !34)
!46 = !DILocation(line: 10, column: 68, scope: !34)
!47 = distinct !DISubprogram(name: "bank", scope: !3, file: !3, line: 11, type: !48, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !37)
!48 = !DISubroutineType(types: !49)
!49 = !{!14, !50}
!50 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!51 = !DILocalVariable(name: "n", arg: 1, scope: !47, file: !3, line: 11, type: !50)
!52 = !DILocation(line: 11, column: 26, scope: !47)
!53 = !DILocation(line: 11, column: 60, scope: !47)
!54 = !DILocation(line: 11, column: 62, scope: !47)
!55 = !DILocation(line: 11, column: 58, scope: !47)
!56 = !DILocation(line: 11, column: 38, scope: !47)
!57 = !DILocation(line: 11, column: 31, scope: !47)
!58 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !59, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!59 = !DISubroutineType(types: !60)
!60 = !{!11}
!61 = !DILocation(line: 17, column: 9, scope: !58)
!62 = !DILocation(line: 17, column: 3, scope: !58)
!63 = !DILocation(line: 18, column: 12, scope: !58)
!64 = !DILocation(line: 18, column: 3, scope: !58)
!65 = !DILocation(line: 19, column: 11, scope: !58)
!66 = !DILocation(line: 19, column: 3, scope: !58)
!67 = !DILocation(line: 20, column: 4, scope: !58)
!68 = !DILocation(line: 20, column: 12, scope: !58)
!69 = !DILocation(line: 21, column: 12, scope: !58)
!70 = !DILocation(line: 21, column: 3, scope: !58)
!71 = !DILocation(line: 22, column: 11, scope: !58)
!72 = !DILocation(line: 22, column: 17, scope: !58)
!73 = !DILocation(line: 22, column: 3, scope: !58)
!74 = !DILocation(line: 23, column: 11, scope: !58)
!75 = !DILocation(line: 23, column: 3, scope: !58)
!76 = !DILocation(line: 24, column: 1, scope: !58)
